# Two types of one name in one namespace link without a word, and then share each other's inline members.
FNR == 1 || /^}  \/\/ namespace$/ { local = 0 }
/^namespace [{]/ { local = 1 }
/^namespace [a-z]/ { space = $2 }
!local && /^(struct|class|enum class) [A-Za-z]+ (final )?[{:]/ {
  name = space "::" ($1 == "enum" ? $3 : $2)
  if (name in home) { print FILENAME ": " name " is also defined in " home[name]; clash = 1 }
  home[name] = FILENAME
}
END { exit clash }
