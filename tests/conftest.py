from hypothesis import settings

settings.register_profile("quick", max_examples=30, deadline=None, derandomize=True, database=None)
settings.register_profile("thorough", max_examples=400, deadline=None, database=None)
settings.load_profile("quick")
