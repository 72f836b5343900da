"""The commands of mutual aid between prefectures."""
