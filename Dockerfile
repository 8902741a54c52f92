# One image for the server and the workers. The build brings its own Node, for the page.
FROM python:3.11-slim AS build
WORKDIR /source
COPY . .
RUN python -m venv /opt/paretoshop \
    && /opt/paretoshop/bin/pip install --no-cache-dir --constraint constraints.txt .
# Into the package's folder, for the processor that builds the image.
RUN /opt/paretoshop/bin/python -c "from paretoshop.kernels.compiler import compile_kernels; compile_kernels()"

FROM python:3.11-slim
RUN useradd --create-home --uid 10001 paretoshop \
    && install --directory --owner paretoshop /var/lib/paretoshop /var/cache/paretoshop
COPY --from=build /opt/paretoshop /opt/paretoshop
# On another kind of processor, kernels are compiled again, into /var/cache/paretoshop.
ENV PATH=/opt/paretoshop/bin:$PATH \
    PARETOSHOP_DATA_DIR=/var/lib/paretoshop \
    XDG_CACHE_HOME=/var/cache
USER 10001
EXPOSE 8000
CMD ["paretoshop", "serve", "--host", "0.0.0.0", "--port", "8000"]
