<#
.SYNOPSIS
Runs the core's tests for Arm64 Linux under qemu and for Windows under Wine. Needs Debian or Ubuntu on x64, and root if the emulators are absent.
#>
$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true
if (-not $IsLinux) { throw 'The Platforms task emulates other platforms on x64 Linux. Elsewhere, run the Test task itself.' }
if (('qemu-aarch64', 'wine' | Where-Object { -not (Get-Command $_ -ErrorAction Ignore) }) -or -not (Test-Path /usr/aarch64-linux-gnu/lib/libstdc++.so.6)) {
    apt-get update
    apt-get install --yes --no-install-recommends qemu-user libc6-arm64-cross libstdc++6-arm64-cross wine wine64
}

[string] $root = Split-Path $PSScriptRoot
[string] $folder = Join-Path $root 'artifacts/platforms'
[string] $name = 'CointegrationPS.Core.Tests'
foreach ($runtime in 'linux-arm64', 'win-x64') {
    dotnet publish (Join-Path $root "tests/$name") --configuration Release --verbosity quiet --nologo `
        --runtime $runtime --self-contained --artifacts-path $folder --output (Join-Path $folder $runtime)
}

# Neither emulator has ICU or OpenSSL, and Wine crashes on the runtime's protection of compiled code.
$env:DOTNET_SYSTEM_GLOBALIZATION_INVARIANT = '1'
$env:DOTNET_SYSTEM_GLOBALIZATION_PREDEFINED_CULTURES_ONLY = '0'
$env:DOTNET_EnableWriteXorExecute = '0'
$env:WINEPREFIX, $env:WINEDEBUG = (Join-Path $folder 'wine'), '-all'
[string[]] $options = '-noLogo', '-trait-', 'Kind=Simulation', '-trait-', 'Kind=Culture'

'== Windows x64, under Wine'
wine winecfg -v win10
wine (Join-Path $folder "win-x64/$name.exe") @options | Write-Output
'== Linux Arm64, under qemu'
qemu-aarch64 -L /usr/aarch64-linux-gnu (Join-Path $folder "linux-arm64/$name") @options
