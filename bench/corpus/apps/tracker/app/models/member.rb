class Member < ActiveRecord::Base
  has_many :issues
end
