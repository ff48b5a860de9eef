VERSION ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo dev)
# Asked once, so that all archives of a run have one name.
VERSION := $(VERSION)
PLATFORMS ?= linux-amd64 linux-arm64 darwin-amd64 darwin-arm64 windows-amd64 windows-arm64
DIST ?= dist
# -trimpath keeps the builder's folders out of the binary, but shares no cache with an ordinary build.
BUILD_FLAGS ?= -trimpath

export CGO_ENABLED = 0

SHA256 := $(if $(shell command -v sha256sum),sha256sum,shasum -a 256)
name = steward-$(VERSION)-$(1)
is_windows = $(filter windows-%,$(1))
archive = $(call name,$(1))$(if $(call is_windows,$(1)),.zip,.tar.gz)
targets := $(PLATFORMS:%=dist-%)

.PHONY: build dist $(targets)

build:
	go build -o steward ./cmd/steward

dist: $(targets)
	cd "$(DIST)" && $(SHA256) $(foreach platform,$(PLATFORMS),$(call archive,$(platform))) >SHA256SUMS

$(targets): dist-%:
	rm -rf "$(DIST)/$(call name,$*)" "$(DIST)/$(call archive,$*)"
	mkdir -p "$(DIST)/$(call name,$*)"
	GOOS=$(firstword $(subst -, ,$*)) GOARCH=$(lastword $(subst -, ,$*)) \
		go build $(BUILD_FLAGS) -ldflags='-s -w' -o "$(DIST)/$(call name,$*)/" ./cmd/steward
	cp -R README.md docs $(wildcard LICENSE*) "$(DIST)/$(call name,$*)/"
	cd "$(DIST)" && $(if $(call is_windows,$*),zip -qr,tar -czf) $(call archive,$*) $(call name,$*)
	rm -r "$(DIST)/$(call name,$*)"
