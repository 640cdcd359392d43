# One image for every command: docker run surveysim serve, docker run surveysim worker.
FROM node:22-bookworm-slim AS build
WORKDIR /source
COPY . .
RUN npm pack --pack-destination /tmp

FROM node:22-bookworm-slim
COPY --from=build /tmp/surveysim-*.tgz /tmp/
RUN npm install --global --no-audit --no-fund /tmp/surveysim-*.tgz \
  && rm -rf /tmp/surveysim-*.tgz /root/.npm \
  && install -d -o 1000 -g 1000 /var/lib/surveysim
ENV SURVEYSIM_HOME=/var/lib/surveysim
# The image's user `node`, by number so that Kubernetes can see that it is not root.
USER 1000:1000
WORKDIR /home/node
EXPOSE 4780
ENTRYPOINT ["surveysim"]
CMD ["--help"]
