FROM python:3.11-slim

ENV PYTHONUNBUFFERED=1 \
    PIP_NO_CACHE_DIR=1 \
    KINENTAI_DB=/data/kinentai.db \
    KINENTAI_HOST=0.0.0.0

WORKDIR /src
COPY requirements.txt requirements-dev.txt ./
RUN pip install --requirement requirements.txt $(grep -o '^psycopg[a-z-]*==[^ ]*' requirements-dev.txt)
COPY pyproject.toml README.md LICENSE ./
COPY bot bot
COPY handlers handlers
COPY data data
RUN pip install --no-deps . \
    && useradd --uid 10001 --no-create-home kinentai \
    && install --directory --owner kinentai /data

USER kinentai
WORKDIR /data
VOLUME /data
EXPOSE 8080

HEALTHCHECK --interval=30s --timeout=5s --start-period=20s \
    CMD ["python", "-c", "import http.client as h, os, sys; c = h.HTTPConnection('127.0.0.1', int(os.environ.get('KINENTAI_PORT') or 8080), timeout=4); c.request('GET', '/healthz'); sys.exit(c.getresponse().status != 200)"]

ENTRYPOINT ["kinentai"]
CMD ["serve"]
