"""The steps of training/train_typos.py."""
