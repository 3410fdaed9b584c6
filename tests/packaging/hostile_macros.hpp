// What the Windows SDK, Qt, Objective-C and Unreal define before a host includes inlay.
#pragma once

// NOLINTBEGIN(readability-identifier-naming)
#define nil nullptr
#define check(condition) static_assert(condition)
#define verify(condition) static_assert(condition)
#define slots
#define signals public
#define emit

// windows.h and windef.h
#define min(a, b) ((a) < (b) ? (a) : (b))
#define max(a, b) ((a) > (b) ? (a) : (b))
#define TRUE 1
#define ERROR 0
#define near
#define far
#define pascal
#define cdecl

// rpcndr.h, rpcdce.h and objbase.h
#define small char
#define hyper long long
#define interface struct
#define uuid_t UUID

// winsock.h and ws2tcpip.h
#define h_addr h_addr_list[0]
#define s_addr S_un.S_addr
#define s_host S_un.S_un_b.s_b2
#define s_net S_un.S_un_b.s_b1
#define s_imp S_un.S_un_w.s_w2
#define s_impno S_un.S_un_b.s_b4
#define s_lh S_un.S_un_b.s_b3
#define s6_addr u.Byte
#define s6_bytes u.Byte
#define s6_words u.Word

// dlgs.h numbers each of these from 1, up to 32. headers.py defines the rest.
#define psh1 0x0400
#define chx1 0x0410
#define rad1 0x0420
#define grp1 0x0430
#define frm1 0x0434
#define rct1 0x0438
#define ico1 0x043C
#define stc1 0x0440
#define lst1 0x0460
#define cmb1 0x0470
#define edt1 0x0480
#define scr1 0x0490
#define ctl1 0x04A0
// NOLINTEND(readability-identifier-naming)
