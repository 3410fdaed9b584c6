// What windows.h, Qt, Objective-C and Unreal define before a host includes inlay.
#pragma once

// NOLINTBEGIN(readability-identifier-naming)
#define min(a, b) ((a) < (b) ? (a) : (b))
#define max(a, b) ((a) > (b) ? (a) : (b))
#define nil nullptr
#define check(condition) static_assert(condition)
#define verify(condition) static_assert(condition)
#define TRUE 1
#define ERROR 0
#define near
#define far
#define slots
#define signals public
#define emit
// NOLINTEND(readability-identifier-naming)
