import pytest


@pytest.fixture
def noto(peacetime):
    """大和 is on the road to 石川県 with a pump and a support vehicle."""
    peacetime("""
        神奈川県> /open 地震 石川県
        大和> /report 消火1隊5名 後方支援1隊2名
        神奈川県> /order 石川県
        神奈川県> /yes
        大和> /dispatched 命令どおり
        横浜> /departed 全隊
    """)
    return peacetime
