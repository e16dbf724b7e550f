# The comparison of national-check: awk -f national-check.awk CURVES CITIES
BEGIN {
  FS = ","
  split("4.5 5 5.5 6", level, " ")
  split("p30_5lower p30_5upper p30 p30_6upper", column, " ")
  printf "30-year chance (difference from the independent calculation)\n%-12s", "city"
  printf " %-18s %-18s %-18s %-18s %s\n", "5-lower", "5-upper", "6-lower", "6-upper", "6-lower / HERP's"
}
{ sub(/\r$/, "") }
FNR == 1 {
  sub(/^[^a-z]*/, "")
  split("", at)
  for (i = 1; i <= NF; i++) at[$i] = i
  next
}
FILENAME == ARGV[1] {
  if ($at["measure"] == "IJMA" && $at["group"] == "all" && $at["statistic"] == "mean")
    ours[$at["site"], $at["level"] + 0] = $at["probability"]
  next
}
NF {
  city = $at["name"]
  cities++
  printf "%-12s", city
  for (i = 1; i <= 4; i++) {
    expected = (column[i] in at) ? $at[column[i]] + 0 : 0
    if (!((city, level[i]) in ours) || expected <= 0) {
      printf " %-18s", "MISSING"
      failed++
      continue
    }
    off = 100 * (ours[city, level[i]] / expected - 1)
    size = off < 0 ? -off : off
    if (size > worst) worst = size
    if (size > 2) failed++
    printf " %-18s", sprintf("%.5f (%+.2f%%)%s", ours[city, level[i]], off, size > 2 ? "!" : "")
  }
  published = ("published_2016" in at) ? $at["published_2016"] + 0 : 0
  print(published > 0 ? sprintf(" %.2f", ours[city, 5.5] / published) : "")
}
END {
  printf "%d cities; the worst difference is %.2f%%; %d chances are missing or beyond 2%%\n", cities, worst, failed
  exit failed || !cities
}
