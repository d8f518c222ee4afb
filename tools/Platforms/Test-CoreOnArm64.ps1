<#
.SYNOPSIS
Runs the core's tests for Arm64 Linux under qemu.
#>
$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true
& "$PSScriptRoot/Install-DebianPackage.ps1" qemu-user, libc6-arm64-cross, libstdc++6-arm64-cross

# The runtime hashes with OpenSSL, whose Arm build is unpacked here so that the system's own packages stay as they are.
[string] $openssl = [IO.Path]::GetFullPath("$PSScriptRoot/../../artifacts/platforms/openssl")
if (-not (Test-Path -LiteralPath "$openssl/usr")) {
    $null = [IO.Directory]::CreateDirectory("$openssl/lists/partial")
    [string[]] $forArm = '-qq', '-o', 'APT::Architecture=arm64', '-o', 'APT::Architectures=arm64', '-o', "Dir::State::Lists=$openssl/lists",
    '-o', "Dir::Cache=$openssl", '-o', 'Dir::State::Status=/dev/null'
    Push-Location -LiteralPath $openssl
    try {
        apt-get @forArm update
        apt-get @forArm download libssl3
        dpkg-deb --extract (Get-Item libssl3*.deb).FullName .
    }
    finally {
        Pop-Location
    }
}

[string[]] $qemu = 'qemu-aarch64', '-L', '/usr/aarch64-linux-gnu', '-E', "LD_LIBRARY_PATH=$openssl/usr/lib/aarch64-linux-gnu"
& "$PSScriptRoot/Invoke-CoreTests.ps1" -Runtime linux-arm64 -Emulator $qemu
