# shellcheck shell=sh
# How the launchers of the checkout and of the archive find Java and start it. Both source this file.

fail() {
  printf 'fldc: error: %s\n' "$1" >&2
  exit 4
}

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
command -v "$java" >/dev/null 2>&1 ||
  fail "cannot find $java. Install Java, version 17 or later, and put it on the PATH or in JAVA_HOME."

# In an ASCII locale, which is also what a missing locale becomes, Java cannot open files with other names.
case $(locale charmap 2>/dev/null) in
  ANSI_X3.4-1968 | US-ASCII | ASCII | '') export LC_ALL=C.UTF-8 ;;
esac

# archive_classes JAR EXAMPLE ARCHIVE: stores the classes that solving the example loads, which makes every start
# quicker. Only a static archive takes Java 5 classes, as are those of EMF, ANTLR and picocli. Where Java cannot make
# one, the file is left empty, so that nobody tries again.
archive_classes() (
  new=$3.$$
  trap 'rm -f "$new" "$new.list"' EXIT
  trap 'exit 130' HUP INT TERM
  {
    "$java" -XX:+UseSerialGC -XX:DumpLoadedClassList="$new.list" -jar "$1" solve "$2" &&
      "$java" -XX:+UseSerialGC -Xshare:dump -XX:SharedClassListFile="$new.list" -XX:SharedArchiveFile="$new" -cp "$1"
  } || { rm -f "$new" && true >"$new"; }
  mv -f "$new" "$3"
) </dev/null >/dev/null 2>&1

# is_small FILE: whether the file has under 64 KB, and holds its network itself in place of importing or loading one.
is_small() {
  [ -f "$1" ] && [ "$(wc -c <"$1")" -lt 65536 ] && ! grep -qi import <"$1" && grep -qiE '^ *line |branch *= *\[' <"$1"
} 2>/dev/null

# wants_spark ARGUMENT...: whether they ask for a study on a cluster.
wants_spark() {
  [ "${1-}" = study ] || return 1
  for argument; do
    case $argument in --cluster | --cluster=*) return 0 ;; esac
  done
  return 1
}

# run JAR ARCHIVE WORKBENCH ARGUMENT...: becomes FLDC.
run() {
  jar=$1 archive=$2 workbench=$3
  shift 3

  # The interior point method needs Java's optimising compiler, but one solve of a small network is sooner without it.
  compiler=
  case ${1-} in
    solve | check | compile | convert | export | format)
      for argument; do
        [ -f "$argument" ] || continue
        is_small "$argument" && compiler=-XX:TieredStopAtLevel=1
        break
      done
      ;;
  esac
  set -- -jar "$jar" "$@"

  columns=0
  if [ -t 2 ] && [ "${TERM-}" != dumb ]; then
    size=$(stty size <&2 2>/dev/null)
    columns=${size#* }
    case $columns in '' | 0 | *[!0-9]*) columns=80 ;; esac
  fi

  # With a small young generation the heap grows only as far as the network needs.
  memory='-XX:+UseSerialGC -Xmn64m'
  case "${JAVA_OPTS-} ${JAVA_TOOL_OPTIONS-} ${JDK_JAVA_OPTIONS-}" in *-XX:+Use*GC*) memory= ;; esac

  # The lists of options are meant to be split.
  set -f
  # shellcheck disable=SC2086
  set -- $compiler $memory -XX:MaxRAMPercentage=75 -Dfldc.columns="$columns" -Dfldc.workbench="$workbench" \
    ${JAVA_OPTS-} "$@"
  # Naming an archive that is not there would also turn off Java's own.
  if [ -s "$archive" ]; then set -- -XX:SharedArchiveFile="$archive" "$@"; fi
  # The JVM logs to standard output unless told not to.
  exec "$java" -Xlog:disable -Xshare:auto -XX:-UsePerfData "$@"
}
