# docker build -t availkit .
# docker run -p 9540:9540 -v availkit:/data -e AVAILKIT_WRITE_TOKEN availkit
FROM node:20-bookworm-slim AS build
WORKDIR /source
COPY . .
RUN npm pack --pack-destination /tmp && npm install --global --prefix /opt/availkit /tmp/availkit-*.tgz

FROM node:20-bookworm-slim
COPY --from=build /opt/availkit /opt/availkit
ENV PATH=/opt/availkit/bin:$PATH
RUN install -d -o node -g node -m 700 /data
USER node
# A configuration at /etc/availkit/availkit.yaml is read if it is there.
WORKDIR /etc/availkit
VOLUME /data
EXPOSE 9540
HEALTHCHECK CMD ["node", "-e", "net.connect(9540, '127.0.0.1', () => process.exit())"]
ENTRYPOINT ["availkit"]
CMD ["serve", "--host", "0.0.0.0", "--data", "/data"]
