launchcheck_layer(engine)
# A step crosses many small files, and compiled as one they inline into each other.
set_target_properties(launchcheck_engine PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
launchcheck_layer_tests(engine)
