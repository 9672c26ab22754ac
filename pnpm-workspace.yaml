packages:
  - packages/*
  - apps/*

# jsx-a11y works with ESLint 10, though its peer range does not say so.
peerDependencyRules:
  allowedVersions:
    eslint-plugin-jsx-a11y>eslint: '10'

# These ship their binaries as packages and need no install step.
ignoredBuiltDependencies:
  - esbuild
