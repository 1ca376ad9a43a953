# Build from the root of the repository: docker build -f deploy/Dockerfile -t shaftfit:1.0.0 .
FROM python:3.11-slim-bookworm AS build
ENV PIP_NO_CACHE_DIR=1 PIP_DISABLE_PIP_VERSION_CHECK=1
WORKDIR /opt/source
COPY requirements requirements
RUN python -m venv /opt/builder \
    && /opt/builder/bin/pip install --require-hashes -r requirements/build.txt \
    && python -m venv /opt/shaftfit \
    && /opt/shaftfit/bin/pip install --require-hashes -r requirements/run.txt
COPY pyproject.toml README.md ./
COPY catalog catalog
COPY schemas schemas
COPY service service
RUN /opt/builder/bin/pip wheel --no-deps --no-build-isolation --wheel-dir dist . \
    && /opt/shaftfit/bin/pip install --no-deps dist/shaftfit-*.whl

FROM python:3.11-slim-bookworm
COPY --from=build /opt/shaftfit /opt/shaftfit
ENV SHAFTFIT_HOST=0.0.0.0 PYTHONDONTWRITEBYTECODE=1
USER 10001:10001
EXPOSE 8000
ENTRYPOINT ["/opt/shaftfit/bin/shaftfit"]
CMD ["serve"]
