# Loaded with --require. It listens beside the user's formatters, since naming one would displace the default.
return if ENV['SHARDWISE_RUBY'] == 'taken' || defined?(ShardwiseRSpec)

require_relative '../../../plugin/runtime/shardwise'

module ShardwiseRSpec
  # A spec that runs RSpec in its own process has another configuration, and is left alone.
  CONFIG = RSpec.configuration
  FIRST_ENV = ENV.to_h
  STARTED_AS = ENV.delete('SHARDWISE_LOAD_ALL')
  LOAD_ALL = !STARTED_AS.nil? || Shardwise::SETUP[:queue]
  FOCUS = /^\s*(RSpec\.)?f(it|describe|context|example|specify|scenario|feature)\b|:focus\b|\bfocus:/.freeze
  # The spec files of all shards by real path, and the one that each top-level group belongs to.
  SPECS = {}
  OWNERS = {}.compare_by_identity
  Shardwise.remove_marks

  class << self
    attr_accessor :counting_all

    def select_files(config, found)
      all = (found | added_files(config)).map { |file| Shardwise.text(File.expand_path(file)) }.uniq
      # RSpec is left to fail on a path that does not exist.
      existing, missing = all.partition { |file| File.exist?(file) }
      reply = Shardwise.announce('rspec', existing, STARTED_AS || Shardwise::NAME)
      existing.each { |file| SPECS[Shardwise.real(file)] ||= file }
      @planned = existing - reply[:leftOut]
      missing + (LOAD_ALL ? @planned : reply[:tasks].map { |task| task[:file] })
    end

    # What the user listed runs even if the pattern would pass it by, as it would when named.
    def added_files(config)
      excluded = Dir.glob(["{#{config.exclude_pattern}}", "#{config.default_path}/{#{config.exclude_pattern}}"])
      Shardwise::SETUP[:toAdd].select { |path| File.file?(path) } - excluded.map { |file| File.expand_path(file) }
    end

    # Whether a filter matches anything can depend on the files of other shards. Those are then loaded too.
    def files_that_affect_filters(config)
      others = LOAD_ALL ? [] : (@planned || []).reject { |file| Shardwise::TASKS.key?(file) }
      falls_back = config.run_all_when_everything_filtered? && !config.inclusion_filter.empty?
      falls_back || others.any? { |file| File.read(file, encoding: 'UTF-8').scrub.match?(FOCUS) } ? others : []
    end

    # A group belongs to the spec file whose loading declares it, wherever its block is written.
    def adopt(group)
      # Bootsnap's compiled files are labelled as the main program is.
      tops = caller_locations.select { |frame| ['<top (required)>', '<main>'].include?(frame.label) }
      loading = tops.map { |frame| Shardwise.real(frame.absolute_path || frame.path) }
      spec = loading.find { |file| SPECS.key?(file) }
      return unless spec

      start_again(loading.first) if spec != loading.first && !LOAD_ALL && !Shardwise::SETUP[:watching]
      OWNERS[group] = SPECS[spec]
    end

    # A required file declares its groups once, for the spec file that loads first. All shards agree on which that is
    # only if they load all spec files in the unsharded order.
    def start_again(file)
      Shardwise.note(type: 'info', message: "#{file} declares tests but is no test file. " \
                                            'Starting again with all test files loaded, so that one shard runs them.')
      Shardwise.note(type: 'done')
      includes = $LOAD_PATH.map { |folder| "-I#{folder}" }
      env = FIRST_ENV.merge('SHARDWISE_LOAD_ALL' => Shardwise::NAME)
      exec(env, RbConfig.ruby, *includes, $PROGRAM_NAME, *ARGV, unsetenv_others: true)
    end

    def file_of(group)
      OWNERS[group.parent_groups.last] || Shardwise.text(File.expand_path(group.metadata[:rerun_file_path]))
    end

    # An example without a description gains one by running, and must not change sides then.
    def name_of(example)
      example.metadata[:shardwise_name] ||= example.full_description
    end

    def wants?(example)
      file = file_of(example.example_group)
      # An example that no spec file brought in, such as one from --require, exists on every shard.
      SPECS.key?(Shardwise.real(file)) ? Shardwise.wants?(file, name_of(example)) : Shardwise.first?
    end

    def note_due(groups)
      examples = groups.flat_map(&:descendants).flat_map(&:filtered_examples)
      examples.group_by { |example| file_of(example.example_group) }.each do |file, own|
        Shardwise.note(type: 'due', file: file, names: own.map { |example| name_of(example) })
      end
    end

    # The groups that have examples in the current batch. RSpec remembers what it filtered for the one before.
    def groups_in_batch(all)
      RSpec.world.filtered_examples.clear
      ranks = Shardwise::TASKS.keys.each_with_index.to_h
      own = all.select { |group| Shardwise.first? || ranks.key?(file_of(group)) }
      own.flat_map(&:descendants).each { |group| group.instance_variable_set(:@descendant_filtered_examples, nil) }
      own = own.reject { |group| group.descendant_filtered_examples.empty? }
      return own if CONFIG.ordering_registry.fetch(:global).class != RSpec::Core::Ordering::Identity

      own.sort_by.with_index { |group, at| [ranks.fetch(file_of(group), -1), at] }
    end

    def note_examples(world)
      examples = world.example_groups.flat_map(&:descendants).flat_map(&:examples)
      examples.group_by { |example| file_of(example.example_group) }.each do |file, own|
        Shardwise.note_names(file, own.map { |example| name_of(example) })
      end
      focused = CONFIG.inclusion_filter.rules.key?(:focus) && examples.find { |example| example.metadata[:focus] }
      Shardwise.note(type: 'warning', message: "#{focused.location} is focused, so most tests do not run.") if focused
    end
  end

  module Files
    def files_to_run
      found = super
      (@shardwise ||= {})[found.dup] ||= ShardwiseRSpec.select_files(self, found)
    end

    def load_spec_files
      super
      ShardwiseRSpec.files_that_affect_filters(self).each { |file| load_file_handling_errors(:load, file) }
    end

    def fail_if_no_examples
      false
    end
  end

  # RSpec maps over its groups to run them, between its suite hooks. This list gives it those that the shard claims.
  module Claimed
    def map(&block)
      results = []
      return results if RSpec.world.wants_to_quit

      Shardwise.each_batch do
        groups = ShardwiseRSpec.groups_in_batch(Array.new(self))
        ShardwiseRSpec.note_due(groups)
        results.concat(groups.map(&block))
        break if RSpec.world.wants_to_quit
      end
      results
    end
  end

  module Groups
    def ordered_example_groups
      return super.dup.extend(Claimed) if Shardwise.queue?

      super.tap { |groups| ShardwiseRSpec.note_due(groups) }
    end

    def record(group)
      ShardwiseRSpec.adopt(group) if group.top_level?
      super
    end

    # RSpec decides here whether its filter has matched nothing, which must not depend on the shard.
    def announce_filters
      ShardwiseRSpec.counting_all = true
      super
    ensure
      ShardwiseRSpec.counting_all = false
      filtered_examples.clear
      ShardwiseRSpec.note_examples(self)
    end
  end

  module Examples
    def prune(examples)
      ShardwiseRSpec.counting_all ? super : super.select { |example| ShardwiseRSpec.wants?(example) }
    end
  end

  module Reporting
    def start(*)
      events = %i[example_group_started example_group_finished example_finished stop]
      register_listener(Listener.new, *events) if @configuration.equal?(CONFIG)
      super
    end

    def notify_non_example_exception(error, context)
      file = context[/while loading (.+)\.\z/, 1] || context[/While loading (.+) a /, 1]
      message = "#{error.class}: #{error.message}"
      Shardwise.note(type: 'error', file: File.expand_path(file), message: message) if file && @configuration.equal?(CONFIG)
      super
    end
  end

  class Listener
    OUTCOMES = { passed: 'passed', failed: 'failed' }.freeze

    def initialize
      @open = 0
    end

    def example_group_started(notification)
      return unless counts?(notification.group)

      @open += 1
      @started = RSpec::Core::Time.now
      Shardwise.note(type: 'start', file: ShardwiseRSpec.file_of(notification.group))
    end

    def example_group_finished(notification)
      # A group also finishes when an example ends the process, which leaves that exception pending.
      return unless counts?(notification.group) && !$!.is_a?(SystemExit)

      @open -= 1
      seconds = (RSpec::Core::Time.now - @started).to_f
      Shardwise.note(type: 'end', file: ShardwiseRSpec.file_of(notification.group), seconds: seconds)
    end

    def example_finished(notification)
      example = notification.example
      result = example.execution_result
      file = ShardwiseRSpec.file_of(example.example_group)
      # An example that has gained a description was due under another name.
      name = example.full_description
      was = ShardwiseRSpec.name_of(example)
      Shardwise.note({ type: 'test', file: file, name: name, seconds: result.run_time.to_f,
                       outcome: OUTCOMES.fetch(result.status, 'skipped'), message: example.exception&.message,
                       line: Shardwise.line_in(file, example.exception) }.merge(was == name ? {} : { was: was }))
    end

    def stop(_notification)
      Shardwise.note(type: 'done') if @open.zero? && !$!.is_a?(SystemExit)
    end

    private

    # RSpec also enters the groups that have nothing for this shard.
    def counts?(group)
      group.top_level? && !group.descendant_filtered_examples.empty?
    end
  end

  CONFIG.singleton_class.prepend(Files)
  CONFIG.filter_manager.singleton_class.prepend(Examples)
  RSpec.world.singleton_class.prepend(Groups)
  RSpec::Core::Reporter.prepend(Reporting)
end
