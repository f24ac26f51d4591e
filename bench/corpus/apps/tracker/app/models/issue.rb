class Issue < ActiveRecord::Base
  belongs_to :member
end
