"""Reading house styles."""
