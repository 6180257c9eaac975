# Add to .gitlab-ci.yml. It needs clarity-gate-ts in your devDependencies.
clarity-gate:
  image: node:22
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
    # A merge request is compared with the default branch's report.
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
  script:
    - npm ci
    - npx --no -- clarity-gate verify --report-only --format gitlab > gl-code-quality-report.json
    - npx --no -- clarity-gate verify --report-only --format html > clarity-gate.html
    # This run fills the log, and fails the job on errors.
    - npx --no -- clarity-gate verify
  artifacts:
    when: always
    paths:
      - clarity-gate.html
    reports:
      codequality: gl-code-quality-report.json
