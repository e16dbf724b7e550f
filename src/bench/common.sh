# Shared by the benchmark scripts: a scratch folder, timing, and a workload of invented sources.
set -euo pipefail
export LC_ALL=C.UTF-8
home=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
reference=${HAZMAP_REFERENCE:-$home/../shared}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
"$home/hazmap" --version >/dev/null # builds the jar and its class archive before any timing

calc() { awk "BEGIN { printf \"$1\", $2 }"; }

# The wall-clock seconds of a whole run: seconds MODEL [OPTION...]
seconds() {
  local start=$EPOCHREALTIME
  "$home/hazmap" run "$@" -o "$work/out" >"$work/log" 2>&1 || { cat "$work/log" >&2; return 1; }
  calc %.3f "$EPOCHREALTIME - $start"
}

# The least of three, as other work on the machine can only add time.
best_seconds() { for _ in 1 2 3; do seconds "$@" && echo; done | sort -n | head -n 1; }

# 6,000 point sources, 60 faults, a plate and a ground table around Hokkaido, all invented.
invent_layers() {
  awk -v to="$work" 'BEGIN {
    print "lon,lat,rate" > (to "/grid.csv")
    print "lon,lat,depth_km" > (to "/plate.csv")
    print "lon,lat,vs30" > (to "/ground.csv")
    for (i = 0; i < 100; i++) for (j = 0; j < 60; j++) {
      place = sprintf("%.2f,%.2f", 137.55 + i / 10, 40.05 + j / 10)
      print place "," 0.001 * (1.1 + sin(i / 7) * cos(j / 5)) > (to "/grid.csv")
      print place "," 10 + (100 - i) * 1.2 + j / 3 > (to "/plate.csv")
      print place "," 500 + 350 * sin(i * 1.3) * cos(j * 1.7) > (to "/ground.csv")
    }
    print "name,mag,rate,dip,wkt" > (to "/faults.csv")
    for (i = 0; i < 60; i++) {
      lon = 139.5 + 4 * (i * 0.618 % 1); lat = 41.5 + i / 20
      printf "F%d,%.1f,0.0006,%d,\"LINESTRING (%.3f %.3f, %.3f %.3f)\"\n", i, 6.6 + i % 9 / 10, 40 + i % 6 * 10,
        lon, lat, lon + 0.4 * sin(i), lat + 0.3 * cos(i) > (to "/faults.csv")
    }
  }'
}

# Writes a model of those layers and prints its path: invent_model CASE WEST,SOUTH,EAST,NORTH STEP
invent_model() {
  local ground=760 motion=zhao2006 fractiles= faults= others=
  local grid='{name: grid, kind: grid, file: grid.csv, type: crustal, mag_type: Mw, mmax: 7.3, depth_km: 10}'
  case $1 in
    floating) faults=', rupture: floating, area: wells1994, mfd: gr, mmin: 6' ;;
    xeq) motion=noda2002 ;;
    planes) others='  - {name: plate, kind: zone, polygon: [[140, 40.1], [147, 40.1], [147, 45.9], [140, 45.9]],
      type: interface, motion: crustal, mag_type: Mw, rate: 5, mmax: 8.3, surface: plate.csv, planes_at: 7.6, area: peer}' ;;
    ground) ground=ground.csv motion=morikawa2013 ;;
    fractiles) fractiles='0.1, 0.5, 0.9' faults=', logic_tree: {pace: {slow: 0.5, fast: 0.5}}, share: {by: pace, slow: 0.3, fast: 1}' ;;
  esac
  cat >"$work/$1.yaml" <<EOF
format: 1
map: {bounds: [$2], step_deg: $3}
ground: {vs30: $ground}
hazard: {measures: [PGA, SA(0.2), SA(1.0)], probabilities: [0.10, 0.02], fractiles: [$fractiles]}
ground_motion: {crustal: {model: $motion, truncate: 3}}
sources:
  - $grid
  - {name: faults, kind: fault, file: faults.csv, type: crustal, mag_type: Mw, top_km: 2, bottom_km: 16$faults}
$others
EOF
  echo "$work/$1.yaml"
}
