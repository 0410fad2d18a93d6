# The plugin's side of protocol.ts, for the runners on Ruby. It is loaded late, so that Bundler has chosen its json.
require 'json'

module Shardwise
  HOME = File.expand_path('../..', __dir__)
  SETUP = JSON.parse(File.read(File.join(HOME, 'setup.json'), encoding: 'UTF-8'), symbolize_names: true)
  NAME = "#{Process.pid}-#{Process.clock_gettime(Process::CLOCK_MONOTONIC, :microsecond)}".freeze
  # Opened now, because the tests may replace the file system or the clock later.
  JOURNAL = File.open(File.join(HOME, 'events', "#{(Time.now.to_f * 1000).to_i}-#{NAME}.jsonl"), 'a:UTF-8')
  JOURNAL.sync = true
  TASKS = {}
  SPLIT = {}
  @batches = nil
  @first = SETUP[:first]
  @asked = 0
  @free = false

  class << self
    def text(value)
      case value
      when String then value.dup.force_encoding('UTF-8').scrub
      when Array then value.map { |one| text(one) }
      else value
      end
    end

    def encode(message)
      JSON.generate(message.transform_values { |value| text(value) })
    end

    def note(event)
      event = event.merge(at: Process.clock_gettime(Process::CLOCK_REALTIME, :millisecond)) if event[:type] == 'start'
      JOURNAL.write("#{encode(event)}\n") unless @free
    end

    # Takes us out of the environment, so that a runner that a test starts is left alone.
    def remove_marks
      SETUP[:marks].each do |mark|
        name, entry, separator = mark.values_at(:name, :entry, :separator)
        old = ENV.fetch(name, '')
        rest = [separator + entry, entry + separator, entry].reduce(old) { |value, form| value.gsub(form, '') }
        ENV[name] = rest.empty? ? nil : rest unless rest == old
      end
      # Bundler keeps a copy, which with_unbundled_env would bring back.
      ENV['SHARDWISE_RUBY'] = 'taken'
      return unless defined?(Bundler::ORIGINAL_ENV) && !Bundler::ORIGINAL_ENV.frozen?

      Bundler::ORIGINAL_ENV['SHARDWISE_RUBY'] = 'taken'
    end

    def ask(message)
      name = File.join(HOME, 'channel', "#{NAME}-#{@asked += 1}")
      File.write("#{name}.tmp", encode(message))
      File.rename("#{name}.tmp", "#{name}.ask")
      until File.exist?("#{name}.reply")
        exit!(1) unless File.exist?(HOME)
        sleep 0.005
      end
      JSON.parse(File.read("#{name}.reply", encoding: 'UTF-8'), symbolize_names: true)
    end

    # Tells Shardwise what the runner would run unsharded, and learns this shard's part of it.
    def announce(runner, files, start = nil)
      reply = ask({ runner: runner, cwd: Dir.pwd, args: ARGV, files: files }.merge(start ? { start: start } : {}))
      exit!(reply[:exit]) if reply[:exit]
      @free = reply[:free]
      note(type: 'announced', files: [])
      add_tasks(reply[:tasks])
      @batches = reply[:batches]
      [reply[:tasks], *@batches].flatten.each { |task| SPLIT[task[:file]] = true if task[:only] || task[:except] }
      reply
    end

    def add_tasks(tasks)
      tasks.each do |task|
        names = (task[:only] || task[:except] || []).each_with_object({}) { |name, all| all[name] = true }
        TASKS[task[:file]] = task.merge(names: names)
      end
    end

    def queue?
      !@batches.nil?
    end

    # Whether to run the tests that belong to no file.
    def first?
      @first
    end

    # Claims batch after batch, and makes its tasks the shard's while the block runs.
    def each_batch
      0.step do |after|
        numbers = ask(after: after)[:batches]
        break if numbers.empty?

        TASKS.clear
        add_tasks(numbers.flat_map { |number| @batches[number] })
        @first = numbers.include?(1)
        yield
      end
    end

    def wants?(file, name)
      task = TASKS[file]
      !task.nil? && task[:names].key?(text(name)) == task.key?(:only)
    end

    # All tests of a split file, so that its parts can be compared.
    def note_names(file, names)
      note(type: 'names', file: file, names: names) if SPLIT[file]
    end

    # The line of a file that an error last passed through.
    def line_in(file, error)
      (error&.backtrace || []).each do |frame|
        path, line = text(frame).match(/\A(.+?):(\d+)/)&.captures
        return line.to_i if path && File.expand_path(path) == file
      end
      nil
    end

    def real(file)
      text(File.exist?(file) ? File.realpath(file) : File.expand_path(file))
    end
  end
end
