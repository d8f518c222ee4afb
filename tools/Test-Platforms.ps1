<#
.SYNOPSIS
Runs the core's tests for Arm64 Linux under qemu and for Windows under Wine. Needs Debian on x64, and root if the emulators are absent.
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

# The runtime hashes with OpenSSL, whose Arm build is unpacked here so that the system's own packages stay as they are.
[string] $openssl = Join-Path $folder 'openssl'
if (-not (Test-Path -LiteralPath "$openssl/usr")) {
    $null = [IO.Directory]::CreateDirectory("$openssl/lists/partial")
    [string[]] $forArm = '-qq', '-o', 'APT::Architecture=arm64', '-o', 'APT::Architectures=arm64', '-o', "Dir::State::Lists=$openssl/lists",
    '-o', "Dir::Cache=$openssl", '-o', 'Dir::State::Status=/dev/null'
    Push-Location -LiteralPath $openssl
    apt-get @forArm update
    apt-get @forArm download libssl3
    dpkg-deb --extract (Get-Item libssl3*.deb).FullName .
    Pop-Location
}

# Neither emulator has ICU, and Wine crashes on the runtime's protection of compiled code.
$env:DOTNET_SYSTEM_GLOBALIZATION_INVARIANT = '1'
$env:DOTNET_SYSTEM_GLOBALIZATION_PREDEFINED_CULTURES_ONLY = '0'
$env:DOTNET_EnableWriteXorExecute = '0'
$env:WINEDEBUG = '-all'
[string[]] $options = '-noLogo', '-trait-', 'Kind=Simulation', '-trait-', 'Kind=Culture'

'== Windows x64, under Wine'
# Wine's folder links to the root of the file system, which tools that walk the clone would follow.
$env:WINEPREFIX = [IO.Directory]::CreateTempSubdirectory('wine-').FullName
try {
    wine winecfg -v win10
    wine (Join-Path $folder "win-x64/$name.exe") @options | Write-Output
}
finally {
    wineserver --wait
    [IO.Directory]::Delete($env:WINEPREFIX, $true)
}
'== Linux Arm64, under qemu'
qemu-aarch64 -L /usr/aarch64-linux-gnu -E "LD_LIBRARY_PATH=$openssl/usr/lib/aarch64-linux-gnu" (Join-Path $folder "linux-arm64/$name") @options
