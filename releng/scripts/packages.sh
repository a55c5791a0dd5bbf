# System packages that the workbench and its tests need on Linux. They are installed where that is possible, and else named.

# install_packages PURPOSE PACKAGES…
install_packages() {
  purpose=$1
  shift
  if command -v apt-get >/dev/null 2>&1; then
    as_root=
    [ "$(id -u)" = 0 ] || as_root='sudo -n'
    echo "eoc: installing $* for $purpose" >&2
    if output=$({ $as_root apt-get update -qq; $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@"; } </dev/null 2>&1); then
      return 0
    fi
    echo "$output" | tail -n 3 >&2
  fi
  fail "$purpose needs these packages, as Debian names them: $*. Install them, as in: sudo apt-get install $*"
}

has_gtk() {
  { /sbin/ldconfig -p || ldconfig -p; } 2>/dev/null | grep -q 'libgtk-3\.so'
}

has_font() {
  [ -n "$(find /usr/share/fonts /usr/local/share/fonts -name '*.[ot]t[fc]' 2>/dev/null | head -n 1)" ]
}

ensure_gtk() {
  [ "$(uname)" = Linux ] || return 0
  has_gtk && has_font || install_packages "the workbench" libgtk-3-0 fonts-dejavu-core
}

ensure_xvfb() {
  [ "$(uname)" = Linux ] || return 0
  command -v xvfb-run >/dev/null 2>&1 && command -v xauth >/dev/null 2>&1 || install_packages "testing the workbench" xvfb xauth
}
