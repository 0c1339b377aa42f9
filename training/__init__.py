"""The trainers of the models in resources/. Each says how to run it."""
