require 'rails'
require 'active_record/railtie'
require 'action_controller/railtie'
require 'action_view/railtie'

ENV['DATABASE_URL'] = 'sqlite3:tracker.db'

class Tracker < Rails::Application
  config.root = __dir__
  config.load_defaults 6.1
  config.eager_load = true
  config.cache_classes = true
  config.secret_key_base = 'none'
  config.logger = Logger.new(nil)
  config.hosts.clear
  routes.append do
    get '/health', to: proc { [200, {}, []] }
    %w[index search latest workload].each { |name| get "/#{name}", to: "issues##{name}" }
  end
end
Tracker.initialize!
load 'tables.rb'
run Tracker
