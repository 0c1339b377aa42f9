"""What every layer shares: findings, edits, passages, settings and messages."""
