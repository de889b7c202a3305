MVN ?= mvn -B -ntp
PREFIX ?= /usr/local
FUZZ_SECONDS ?= 300
JAR := toolchain/target/hop.jar
MODULES := cpu6502 osi-disk machines stage0-java stage0-extras engine toolchain
CODE := pom.xml $(MODULES:%=%/pom.xml) $(shell find $(MODULES:%=%/src/main) toolchain/src/released -type f)
# ./hop reads these folders from its checkout, so only a jar that is to leave it must have them fresh.
CARRIED = $(shell find examples stage1-sources stage2-output)
COMPLETIONS := share/bash-completion/completions
RELEASE = hopstrap-$(shell sed -n 's|^  <version>\(.*\)</version>|\1|p' pom.xml)
SOURCE_DATE_EPOCH ?= $(shell git log -1 --format=%ct 2>/dev/null || date +%s)

.PHONY: help bootstrap verify disk test teavm fuzz bench approve trusting-trust format jar code install dist clean
.NOTPARALLEL:

help: ## list these targets
	@awk -F ':.*## ' '/^[a-z-]+:.*## / { printf "make %-15s %s\n", $$1, $$2 }' Makefile

bootstrap: $(JAR) ## build stages from the seed until two are equal, and compare with stage2-output/
	@./hop bootstrap

verify: $(JAR) ## rebuild stage2-output/ with its own binaries and no seed
	@./hop verify

disk: $(JAR) ## write bootable disks with the DOS, the tools and their sources to build/
	@./hop disk system

test: ## run the tests and the linters
	$(MVN) -Pchecks clean package

teavm: ## compile the engine for a browser, and compare what it does there
	$(MVN) -Dtest=TeaVmCheck -pl engine -am test

fuzz: ## run Jazzer on the parsers, then on the image readers, for FUZZ_SECONDS each
	@mkdir -p build/fuzz/sources build/fuzz/images
	$(MVN) -Pfuzz -Dfuzz.seconds=$(FUZZ_SECONDS) -Dtest=CorpusCheck -pl engine -am test

bench: $(JAR) ## measure the speed; PARTS may name some of emulator, commands, edited, snapshots, core and tools
	@./hop --version
	@rm -rf bench/target
	@$(MVN) -q -Pbench -Dbench.parts='$(PARTS)' process-classes

approve: $(JAR) ## accept the new fixed point, and the snapshots that the last test run received
	@./hop bootstrap --approve
	@find $(wildcard tests $(MODULES:%=%/src/test)) -name '*.received.*' | while read -r file; do \
		mv "$$file" "$${file%.received.*}.approved.$${file##*.received.}" && echo "approved $$file"; \
	done

trusting-trust: $(JAR) ## plant a bug that outlives its source, and expose it
	@./hop trusting-trust

format: ## lay out the Java sources as `make test` wants them
	$(MVN) -q spotless:apply

jar: $(JAR) ## build the jar, with the 6502 folders as they are now
	@:

# What ./hop asks for.
code: $(JAR) $(wildcard build/RECEIPT)
	@:

# Other Java may reach another fixed point, so the last one must not be approved unseen.
build/RECEIPT: $(CODE)
	@rm -f $@

# The shell gets the folder as a variable, so that its name may hold any character.
install: export dest = $(DESTDIR)$(PREFIX)
install: $(JAR) ## install hop below PREFIX, which is /usr/local unless it is given
	@set -e; umask 022; case $$dest in '~'/*) dest=$$HOME$${dest#?} ;; esac; \
	mkdir -p "$$dest/bin" "$$dest/lib/hopstrap" "$$dest/share/hopstrap" "$$dest/$(COMPLETIONS)"; \
	install -m 755 hop "$$dest/bin"; \
	install -m 644 $(JAR) "$$dest/lib/hopstrap"; \
	rm -f "$$dest/lib/hopstrap/hop.jsa"; \
	cp -R README.md CONTRIBUTING.md LICENSE docs examples "$$dest/share/hopstrap"; \
	./hop completion >"$$dest/$(COMPLETIONS)/hop"; \
	$(if $(DESTDIR),,version=$$("$$dest/bin/hop" --version); echo "$$version is $$dest/bin/hop")

dist: ## pack what install would into build/hopstrap-VERSION.tar.gz, from a clean build
	@rm -rf build/dist $(MODULES:%=%/target)
	@$(MAKE) --no-print-directory install DESTDIR=build/dist PREFIX=/$(RELEASE)
	@tar -C build/dist -cf build/$(RELEASE).tar --format=ustar --sort=name --numeric-owner \
		--owner=0 --group=0 --mode=u=rwX,go=rX,a-s --mtime=@$(SOURCE_DATE_EPOCH) $(RELEASE)
	@gzip -9nf build/$(RELEASE).tar
	@sha256sum $(JAR) build/$(RELEASE).tar.gz

clean: ## remove all that was built
	rm -rf build target bench/target junit/target $(MODULES:%=%/target)

$(JAR): $(CODE) $(if $(filter jar install,$(MAKECMDGOALS)),$(CARRIED))
	@echo "Building $@" >&2
	@config/by-module $(MVN) -Dmaven.test.skip -pl toolchain -am package >&2
	@touch $@
