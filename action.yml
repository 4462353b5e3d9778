name: Keybook check
description: Finds stale keyboard shortcuts in your docs, by holding them against your keymap
branding:
  icon: command
  color: purple

inputs:
  docs:
    description: Files and folders to check, one a line. By default, the README and the docs folder.
  keymap:
    description: Keymap files, one a line. By default, one of a known format is looked for.
  since:
    description: The revision since which moved keys are reported. By default, the base of the pull request.
    default: ${{ github.event.pull_request.base.sha }}
  strict:
    description: Whether warnings fail the check too.
    default: "false"

runs:
  using: composite
  steps:
    - name: Build the command
      shell: bash
      working-directory: ${{ github.action_path }}
      run: node .ci/prepare.mjs
    - name: Check the keys
      shell: bash
      env:
        INPUT_DOCS: ${{ inputs.docs }}
        INPUT_KEYMAP: ${{ inputs.keymap }}
        INPUT_SINCE: ${{ inputs.since }}
        INPUT_STRICT: ${{ inputs.strict }}
      run: bash "$GITHUB_ACTION_PATH/scripts/action.sh"
