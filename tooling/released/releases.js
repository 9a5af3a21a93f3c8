// The released commits, oldest first. Add each new release here.
//
// `expectedFailures` names a release's tests that read private fields, or that pin a wrong result which has since been
// corrected. Any other failure is a broken promise, and must be fixed in src/.
export const releases = [
  {
    commit: '9f669f95c71217c78e86bc8d79265ac32bc11769',
    expectedFailures: ['plain', 'shared'].map((format) => ({
      test: `laws/decoding.test.ts > ${format}: entities`,
      reason: 'It reads the private fields `sorted` and `indexes`, which an entity table no longer has.',
    })),
  },
  { commit: '69044476868a439890e50087bb4f50470cee4c7f', expectedFailures: [] },
]
