launchcheck_layer(engine)
launchcheck_layer_tests(engine)
