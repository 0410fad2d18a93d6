# RUBYOPT loads this into every Ruby process of the command, before Bundler. It waits for minitest, and tells of
# a runner that has no adapter.
unless ENV['SHARDWISE_RUBY'] == 'taken'
  name_of = Module.instance_method(:name)
  trace = TracePoint.new(:class) do |point|
    next unless name_of.bind(point.self).call == 'Minitest::Runnable'

    trace.disable
    require_relative 'shardwise_minitest'
  end
  # What the command line requires is loaded before this file.
  defined?(Minitest::Runnable) ? require_relative('shardwise_minitest') : trace.enable

  at_exit do
    name = defined?(Test::Unit::AutoRunner) ? 'test-unit' : File.basename($PROGRAM_NAME)[/\A(cucumber|spinach)\z/]
    next if name.nil? || ENV['SHARDWISE_RUBY'] == 'taken'

    require_relative '../../../plugin/runtime/shardwise'
    Shardwise.note(type: 'other', name: name)
  end
end
