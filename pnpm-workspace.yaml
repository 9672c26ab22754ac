packages:
  - packages/*
  - apps/*
  - e2e/recipes

# jsx-a11y works with ESLint 10, though its peer range does not say so.
peerDependencyRules:
  allowedVersions:
    eslint-plugin-jsx-a11y>eslint: '10'

# These ship their binaries as packages and need no install step.
ignoredBuiltDependencies:
  - esbuild

# The Auth.js recipe uses only the browser half of next-auth, so nobody has to download Next.js.
overrides:
  next-auth>next: '-'
