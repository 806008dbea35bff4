FROM denoland/deno:debian-2.9.6 AS build
WORKDIR /source
COPY . .
RUN deno task compile && sh scripts/image_root.sh dist/linux-* /image

FROM scratch
COPY --from=build /image /
ENV PATH=/usr/local/bin HOME=/tmp
WORKDIR /workspace
ENTRYPOINT ["gui-image-studio"]
CMD ["--help"]
