# frozen_string_literal: true

# Loaded through RUBYOPT into every Ruby process of a server. It notes Active Record's statements while it is told to.
# report.ts has the format. Bundler has yet to choose the app's gems, so none is loaded here, and `socket` would load one.
require 'socket.so'

# The orders, and what has been noted since the last.
module PerfGateAgent
  MOST_EVENTS = 100_000
  MOST_FRAMES = 12
  LONGEST = 65_536
  DIALECTS = { /sqlite/i => 'sqlite', /postg/i => 'postgres', /mysql|trilogy/i => 'mysql' }.freeze
  SCHEMA = 'SELECT sql FROM sqlite_master WHERE sql IS NOT NULL'

  class << self
    attr_reader :order

    def now
      Process.clock_gettime(Process::CLOCK_MONOTONIC, :float_millisecond)
    end

    # Whatever goes wrong in the agent, the app goes on.
    def safely
      yield
    rescue StandardError => e
      @trouble ||= e.class.name
    end

    def note(event)
      @events << event if @events.size < MOST_EVENTS
      event
    end

    def own_places
      return unless @order == 'places'

      @not_the_apps ||= [*Gem.path, RbConfig::CONFIG['rubylibprefix'], RbConfig::CONFIG['vendordir'], __dir__, '<'].compact
      own = caller_locations.reject do |frame|
        frame.path.nil? || frame.path.start_with?(*@not_the_apps) || frame.path.match?(%r{/gems/|/s?bin/[^/]+\z})
      end
      own.first(MOST_FRAMES).map { |frame| [File.expand_path(frame.path), frame.lineno, 0, frame.label] }
    end

    def text(value)
      value.to_s[0, LONGEST].force_encoding('UTF-8').scrub
    end

    def login_of(raw, config)
      if raw.respond_to?(:ssl_in_use?)
        return { host: raw.host, port: raw.port, user: raw.user, password: raw.pass, database: raw.db, tls: raw.ssl_in_use? }
      end

      login = { host: config[:socket] || config[:host], user: config[:username], password: config[:password]&.to_s }
      login.merge(config.slice(:port, :database), tls: config.keys.any? { |name| name.start_with?('ssl') })
    end

    def schema_of(raw)
      raw.execute(SCHEMA).map { |row| row.is_a?(Hash) ? row['sql'] : row[0] }
    rescue SQLite3::Exception
      # It is locked, and the next call asks again.
      nil
    end

    def database_of(connection, dialect, sql)
      config = connection.instance_variable_get(:@config)
      # `raw_connection` would turn the app's lazy transactions off.
      raw = connection.instance_variable_get(:@raw_connection) || connection.instance_variable_get(:@connection)
      unless dialect == 'sqlite'
        fresh = !(@used ||= ObjectSpace::WeakMap.new).key?(raw)
        @used[raw] = true
        return { login: login_of(raw, config), fresh: fresh }
      end

      file = config[:database].to_s
      # A read right after BEGIN would change how the transaction waits for a lock.
      return { file: file } if @described[file] || !sql.match?(/\b(from|update)\b/i)

      { file: file, schema: @described[file] = schema_of(raw) }
    end

    # Active Record calls these two around each statement.
    def start(_name, _id, _payload)
      Thread.current[:perf_gate_began] = now
    end

    def finish(_name, _id, payload)
      safely do
        connection = payload[:connection]
        _, dialect = DIALECTS.find { |name, _| name.match?(connection&.adapter_name.to_s) }
        next if payload[:cached] || payload[:exception] || !dialect

        binds = payload[:type_casted_binds]
        values = Array(binds.respond_to?(:call) ? binds.call : binds).map { |value| value.nil? ? nil : text(value) }
        event = { type: 'sql', dialect: dialect, text: text(payload[:sql]), values: values, rows: 0, ended: now }
        event.update(began: Thread.current[:perf_gate_began] || now, connection: connection.object_id, stack: own_places)
        Thread.current[:perf_gate_last] = note(event.update(database_of(connection, dialect, event[:text])))
      end
    end

    def subscribe
      return unless defined?(ActiveRecord::Base) && !ActiveRecord.autoload?(:Base)

      ActiveRecord::ConnectionAdapters::AbstractAdapter.prepend(Rows)
      @subscription = ActiveSupport::Notifications.subscribe('sql.active_record', self)
    end

    def obey(given)
      noted = @events
      @events = []
      @order = given
      safely do
        BasicSocket.prepend(Writes) if given == 'places'
        next @subscription || subscribe unless given == 'rest'

        ActiveSupport::Notifications.unsubscribe(@subscription) if @subscription
        @subscription = nil
        @described = {}
      end
      { pid: Process.pid, now: now, events: noted || [], full: noted&.size == MOST_EVENTS, trouble: @trouble }
    end

    def listen
      obey('rest')
      Thread.new do
        Thread.current.thread_variable_set(:fork_safe, true)
        line = TCPSocket.new('127.0.0.1', ENV.fetch('PERF_GATE_AGENT_PORT'))
        line.setsockopt(:TCP, :NODELAY, true)
        loop do
          report = obey(line.readpartial(64))
          # Without Bundler's choice there is no JSON to write with, and nothing has been noted either.
          line.write(defined?(JSON.generate) ? JSON.generate(report) : %({"pid":#{Process.pid},"now":#{now},"events":[]}), "\n")
        end
      rescue StandardError
        obey('rest')
      end
    end
  end

  # Before Rails 7.2, a statement's event does not say how many rows came back.
  module Rows
    def select_all(*, **, &_block)
      return super if PerfGateAgent.order == 'rest'

      Thread.current[:perf_gate_last] = nil
      super.tap { |result| Thread.current[:perf_gate_last]&.store(:rows, result.length) if result.is_a?(ActiveRecord::Result) }
    end
  end

  # Redis and HTTP are counted by taps. These marks give their calls a line.
  module Writes
    %i[write write_nonblock].each do |name|
      define_method(name) do |*given, **options|
        PerfGateAgent.safely do
          stack = PerfGateAgent.own_places
          next unless stack&.any? && !closed? && local_address.ip?

          PerfGateAgent.note({ type: 'wrote', connection: local_address.ip_port, at: PerfGateAgent.now, stack: stack })
        end
        super(*given, **options)
      end
    end
  end

  # A forked worker has none of its parent's threads.
  module Forks
    def _fork
      super.tap { |pid| PerfGateAgent.listen if pid.zero? }
    end
  end

  Process.singleton_class.prepend(Forks)
  listen
end
