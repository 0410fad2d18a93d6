# Whatever starts minitest has loaded all test files by then, as it does unsharded. This narrows what runs of them.
module ShardwiseMinitest
  CLASS_FILES = {}.compare_by_identity
  TOP_LABELS = ['<top (required)>', '<main>'].freeze
  # The parallel tests that have no result yet.
  HANDED_OVER = {}
  @entered = false

  class << self
    # Only the outermost run is the suite's. Under RSpec, Rails starts minitest too, with nothing to run.
    def around(reporter, options, &run)
      return yield if @entered || ENV['SHARDWISE_RUBY'] == 'taken'

      @entered = true
      require_relative '../../../plugin/runtime/shardwise'
      Shardwise.remove_marks
      Shardwise::SETUP[:toAdd].each { |file| require file if File.file?(file) && file != Shardwise.real($PROGRAM_NAME) }
      files = all_tests
      return yield if files.empty?

      Shardwise.announce('minitest', files.keys.sort)
      files.each { |file, tests| Shardwise.note_names(file, tests.map { |suite, name| "#{suite}##{name}" }) }
      listener = listener_class.new
      reporter << listener
      result = Shardwise.queue? ? run_claimed(files, listener, &run) : run_own(files, listener, &run)
      listener.came_to_its_end(options)
      result
    end

    def run_own(files, listener)
      listener.expect(narrow(files))
      yield
    end

    # Parallel tests are only handed over, so the next batch is claimed once a worker has none left.
    def run_claimed(files, listener)
      executor = Minitest.parallel_executor
      executor.singleton_class.prepend(Counted)
      workers = executor.respond_to?(:size) ? [executor.size, 1].max : 1
      Shardwise.each_batch do
        own = narrow(files)
        # minitest never runs a serial test beside a parallel one.
        wait_for(0) unless own.all? { |suite, _, _| suite.singleton_class.include?(Minitest::Parallel::Test::ClassMethods) }
        listener.expect(own)
        yield
        wait_for(workers - 1)
      end
    end

    def wait_for(most)
      sleep 0.005 while HANDED_OVER.size > most
    end

    # Each test as a class and a method, by its file.
    def all_tests
      tests = Minitest::Runnable.runnables.flat_map { |suite| suite.runnable_methods.map { |name| [suite, name.to_s] } }
      tests.group_by { |suite, name| file_of(suite, name) }
    end

    # A class may be reopened in several files, and then each has its own methods. A test that is inherited, included
    # or made by a helper belongs to the file that declared the class.
    def file_of(suite, name)
      declared = CLASS_FILES.fetch(suite, $PROGRAM_NAME)
      method = suite.instance_method(name) if suite.method_defined?(name)
      written, = method.source_location if method && method.owner.equal?(suite)
      is_test_file = written && File.basename(written).match?(/\A(test|spec)_(?!helper)|_(test|spec)\.rb\z/)
      (@real ||= Hash.new { |all, file| all[file] = Shardwise.real(file) })[is_test_file ? written : declared]
    end

    # Returns the tests that are left.
    def narrow(files)
      @unwanted = {}.compare_by_identity
      files.flat_map do |file, tests|
        own, others = tests.partition { |suite, name| Shardwise.wants?(file, "#{suite}##{name}") }
        others.each { |suite, name| (@unwanted[suite] ||= {})[name] = true }
        others.map(&:first).uniq.each { |suite| suite.singleton_class.prepend(Narrowed) }
        Shardwise.note(type: 'due', file: file, names: own.map { |suite, name| "#{suite.name}##{name}" }) unless own.empty?
        own.map { |suite, name| [suite, name, file] }
      end
    end

    def wanted(suite, names)
      names.reject { |name| @unwanted[suite]&.key?(name.to_s) }
    end

    def listener_class
      Class.new(Minitest::AbstractReporter) { include Listening }
    end
  end

  module Narrowed
    def runnable_methods
      ShardwiseMinitest.wanted(self, super)
    end
  end

  module Counted
    def <<(job)
      HANDED_OVER[[job[0].name.to_s, job[1].to_s]] = true
      super
    end
  end

  module Listening
    def initialize
      super()
      @files = {}
      @begun = {}
      @recorded = 0
      @ended = false
    end

    # A result names its class only as text, and two `describe` blocks may have the same.
    def expect(tests)
      @files = @files.merge(tests.group_by { |suite, name, _| [suite.name.to_s, name] }) { |_, old, new| new + old }
    end

    def prerecord(suite, name)
      _, _, file = @files.fetch([suite.name.to_s, name.to_s], []).find { |own, _, _| own.equal?(suite) }
      return if file.nil? || @begun[[file, suite.name.to_s, name.to_s]]

      @begun[[file, suite.name.to_s, name.to_s]] = true
      Shardwise.note(type: 'start', file: file)
    end

    def record(result)
      key = [(result.respond_to?(:klass) ? result.klass : result.class.name).to_s, result.name.to_s]
      HANDED_OVER.delete(key)
      files = @files.fetch(key, []).map(&:last)
      written = result.respond_to?(:source_location) && Shardwise.real(result.source_location.first)
      file = files.find { |one| @begun[[one, *key]] } || files.find { |one| one == written } || files.first
      return unless file

      @recorded += 1
      Shardwise.note(type: 'start', file: file) unless @begun.delete([file, *key])
      outcome = result.skipped? ? 'skipped' : result.passed? ? 'passed' : 'failed'
      Shardwise.note(type: 'test', file: file, name: key.join('#'), seconds: result.time.to_f, outcome: outcome,
                     message: result.failure&.message, line: Shardwise.line_in(file, result.failure))
      Shardwise.note(type: 'end', file: file, seconds: result.time.to_f)
    end

    def came_to_its_end(options)
      @ended = true
      # minitest fails if a name filter matches nothing, but the matches may be on other shards.
      %i[filter include].each { |name| options.delete(name) } if @recorded.zero?
    end

    def report
      Shardwise.note(type: 'done') if @ended
    end
  end

  module Classes
    def inherited(suite)
      frame = caller_locations.find { |one| TOP_LABELS.include?(one.label) }
      CLASS_FILES[suite] = frame.absolute_path || frame.path if frame
      super
    end
  end

  # The first is minitest 5's name, and the second minitest 6's.
  module Running
    %i[__run run_all_suites].each do |name|
      define_method(name) { |reporter, options| ShardwiseMinitest.around(reporter, options) { super(reporter, options) } }
    end
  end

  Minitest::Runnable.singleton_class.prepend(Classes)
  Minitest.singleton_class.prepend(Running)
end
