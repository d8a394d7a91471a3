# Helpers for the tests of every layer.
launchcheck_layer(testing)
