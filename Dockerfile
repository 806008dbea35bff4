FROM docker.io/denoland/deno:debian-2.9.6 AS build
WORKDIR /source
COPY . .
RUN deno run -A scripts/build_image.ts /image

FROM scratch
COPY --from=build /image /
ENV PATH=/usr/local/bin HOME=/tmp DENO_NO_UPDATE_CHECK=1
WORKDIR /workspace
ENTRYPOINT ["gui-image-studio"]
CMD ["--help"]
