# In this folder: USER_ID=$(id -u) GROUP_ID=$(id -g) docker compose run --rm images
services:
  images:
    build: ..
    user: "${USER_ID:-1000}:${GROUP_ID:-1000}"
    network_mode: none
    volumes:
      - .:/workspace
    command: [generate, --folder, icons, --output, embedded_images.py]
