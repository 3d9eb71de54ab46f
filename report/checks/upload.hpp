#pragma once

#include "checker/upload/upload.hpp"
#include "report/words/check.hpp"

namespace pircheck {

// Each database's number of possible queries, with its logarithm.
enum class Effort { only_if_quick, any };
UploadResult upload_of(const Run& run, Effort effort);

Fact upload_fact(const UploadResult& upload);
Json upload_json(const UploadResult& upload);

}  // namespace pircheck
