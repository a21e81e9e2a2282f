FROM python:3.11-slim-bookworm AS build
RUN python -m venv /opt/mpm
COPY . /source
RUN /opt/mpm/bin/pip install --no-cache-dir --constraint /source/requirements.txt /source

FROM python:3.11-slim-bookworm
# Pango and HarfBuzz lay out the PDFs. The fonts print names that are not in Latin letters.
RUN apt-get update \
    && apt-get install --yes --no-install-recommends libharfbuzz-subset0 libpango-1.0-0 libpangoft2-1.0-0 \
        fonts-dejavu-core fonts-wqy-microhei \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 --create-home mpm \
    && install --directory --owner mpm --mode 700 /data /backups
COPY --from=build /opt/mpm /opt/mpm
ENV PATH=/opt/mpm/bin:$PATH MPM_DATA_DIR=/data PYTHONUNBUFFERED=1
USER mpm
WORKDIR /home/mpm
VOLUME /data
EXPOSE 8000
CMD ["mpm", "serve", "--host", "0.0.0.0", "--workers", "4"]
