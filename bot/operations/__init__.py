"""What can happen. Each operation runs inside one transaction."""
