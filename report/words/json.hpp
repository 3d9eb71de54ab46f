#pragma once

#include <nlohmann/json_fwd.hpp>

namespace pircheck {

using Json = nlohmann::ordered_json;

}  // namespace pircheck
