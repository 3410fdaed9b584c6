// The version of inlay. The command and the build files take it from here.
#pragma once

#define INLAY_VERSION_MAJOR 0
#define INLAY_VERSION_MINOR 1
#define INLAY_VERSION_PATCH 0

#define INLAY_DETAIL_QUOTE(first, second, third) #first "." #second "." #third
#define INLAY_DETAIL_VERSION(first, second, third) INLAY_DETAIL_QUOTE(first, second, third)

// As a string literal, such as "1.2.3".
#define INLAY_VERSION \
  INLAY_DETAIL_VERSION(INLAY_VERSION_MAJOR, INLAY_VERSION_MINOR, INLAY_VERSION_PATCH)
