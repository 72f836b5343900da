"""What can happen under mutual aid between prefectures."""
