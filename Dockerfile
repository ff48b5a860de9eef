FROM --platform=$BUILDPLATFORM golang:1.26 AS build
WORKDIR /src
# The image pins its own toolchain; this lets go.mod ask for a later patch.
ENV CGO_ENABLED=0 GOTOOLCHAIN=auto
COPY go.mod go.sum ./
RUN go mod download
COPY . .
ARG TARGETOS TARGETARCH
RUN GOOS=$TARGETOS GOARCH=$TARGETARCH go build -trimpath -ldflags='-s -w' -o /out/steward ./cmd/steward && mkdir /out/data

# It has root certificates and /tmp, and no shell.
FROM gcr.io/distroless/static-debian13:nonroot
COPY --from=build /out/steward /usr/local/bin/steward
COPY --from=build --chown=65532:65532 /out/data /data
USER 65532:65532
ENV STEWARD_DATA=/data STEWARD_ADDR=:8080
VOLUME /data
EXPOSE 8080
ENTRYPOINT ["/usr/local/bin/steward"]
CMD ["serve"]
