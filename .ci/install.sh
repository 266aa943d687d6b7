#!/usr/bin/env bash
# A wheel, installed away from the checkout with no extras, answers the README's question and names a missing extra.
set -euo pipefail
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

python -m pip wheel --quiet --no-deps --wheel-dir "$scratch" .
python -m venv "$scratch/venv"
"$scratch/venv/bin/pip" install --quiet --disable-pip-version-check "$scratch"/normavial-*.whl
cp -r examples "$scratch"

cd "$scratch"
export PATH="$scratch/venv/bin:$PATH" NORMAVIAL_CACHE="$scratch/cache" LC_ALL=C.UTF-8
normavial eval es-oc132/turning_roadway_width radius=30 operation=one_lane_passing traffic=mixed curbs=2 >answer
grep -x "6.60 m" answer
normavial check examples/designs/junction.yaml --out report.html >/dev/null || [ $? = 1 ]
grep -q "Approach curve" report.html
normavial manual build --out site 2>refusal || [ $? = 2 ]
grep -F "normavial[manual]" refusal
