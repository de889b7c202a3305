MVN ?= mvn -B -ntp
JAR := toolchain/target/hop.jar
MODULES := cpu6502 osi-disk machines stage0-java toolchain
JAR_INPUTS := pom.xml $(MODULES:%=%/pom.xml) \
	$(shell find $(MODULES:%=%/src/main) examples stage1-sources stage2-output -type f 2>/dev/null)

.PHONY: help bootstrap verify disk test approve trusting-trust format jar clean
.NOTPARALLEL:

help: ## list these targets
	@awk -F ':.*## ' '/^[a-z-]+:.*## / { printf "make %-15s %s\n", $$1, $$2 }' Makefile

bootstrap: $(JAR) ## build stages 1, 2 and 3 and compare them
	@./hop bootstrap

verify: $(JAR) ## rebuild stage2-output/ with its own binaries and no seed
	@./hop verify

disk: $(JAR) ## write bootable disks with the DOS, the tools and their sources to build/
	@./hop disk system

test: ## run every test and check
	$(MVN) -Pchecks clean verify

approve: $(JAR) ## accept the new fixed point, and the snapshots that the last test run received
	@./hop bootstrap --approve
	@find $(MODULES:%=%/src/test) -name '*.received.*' | while read -r file; do \
		mv "$$file" "$${file%.received.*}.approved.$${file##*.received.}" && echo "approved $$file"; \
	done

trusting-trust: $(JAR) ## plant a bug that outlives its source, and expose it
	@./hop trusting-trust

format: ## lay out the Java sources as `make test` wants them
	$(MVN) -q spotless:apply

jar: $(JAR) ## build the jar that ./hop runs
	@:

clean: ## remove all that was built
	rm -rf build target $(MODULES:%=%/target)

$(JAR): $(JAR_INPUTS)
	@echo "Building $@" >&2
	@$(MVN) -q -Dmaven.test.skip package >&2
	@touch $@
