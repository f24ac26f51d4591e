ActiveRecord::Migration.verbose = false
ActiveRecord::Schema.define do
  create_table(:settings, force: true) { |table| table.string :name }
  create_table :members, force: true do |table|
    table.string :email, index: true
  end
  create_table :issues, force: true do |table|
    table.string :title
    table.integer :opened, index: true
    table.references :member
  end
end
Setting.insert_all((1..12).map { |id| { name: "Setting #{id}" } })
Member.insert_all((1..30).map { |id| { email: "m#{id}@example.com" } })
Issue.insert_all((1..30).map { |id| { title: "Issue #{id}", opened: id, member_id: 1 + id % 10 } })
