BeforeAll {
    . $PSScriptRoot/Common.ps1

    # Windows cannot be given a clean home, so these packages have a name of their own, and are removed afterwards.
    $name = "CointegrationPSTest$([guid]::NewGuid().ToString('N').Substring(0, 8))"
    $clean = (New-Item -ItemType Directory (Join-Path $TestDrive 'home')).FullName
    $modules = $IsWindows ? (Join-Path ([Environment]::GetFolderPath('MyDocuments')) 'PowerShell/Modules') : "$clean/.local/share/powershell/Modules"
    $installed = Join-Path $modules $name

    function New-Package([string] $Version, [string] $Prerelease) {
        $staged = (New-Item -ItemType Directory (Join-Path $TestDrive ([guid]::NewGuid()) $name 'bin')).Parent.FullName
        Copy-Item (Join-Path $root 'module/bin/CointegrationPS.Loader.dll') "$staged/bin"
        $label = $Prerelease ? @{ Prerelease = $Prerelease } : @{}
        New-ModuleManifest "$staged/$name.psd1" -ModuleVersion $Version -Description 'A test' -Author 'A test' @label
        (Compress-PSResource -Path $staged -DestinationPath $TestDrive -PassThru).FullName
    }

    # It gives the error, if there is one.
    function Install-Given([string] $Package, [string] $First) {
        Set-Content ($script = Join-Path $TestDrive 'install.ps1') "$First
            try { `$null = & '$root/tools/Install-Package.ps1' -Package '$Package' 3>&1 } catch { `"`$_`" }"
        if ($IsWindows) { & $pwsh -File $script } else { env -u XDG_DATA_HOME "HOME=$clean" @pwshCommand -File $script }
    }

    $older, $newer, $preview = (New-Package 1.0.0), (New-Package 2.0.0), (New-Package 1.5.0 beta1)
}

Describe 'Install-Package.ps1' {
    AfterEach { Remove-Item -LiteralPath $installed -Recurse -Force -ErrorAction Ignore }

    It 'installs the version that it is given, beside a higher one' {
        Install-Given $older | Should -BeNullOrEmpty
        Get-ChildItem $installed -Name | Should -Be '1.0.0'
    }

    It 'installs a prerelease from a file that a browser has renamed' {
        Copy-Item $preview ($renamed = Join-Path $TestDrive 'download (1).nupkg')
        Install-Given $renamed | Should -BeNullOrEmpty
        Get-ChildItem $installed -Name | Should -Be '1.5.0'
    }

    It 'replaces the same version' {
        $null = Install-Given $newer
        Set-Content ($stray = Join-Path $installed '2.0.0/stray.txt') 'old'
        Install-Given $newer | Should -BeNullOrEmpty
        $stray, "$installed/2.0.0/$name.psd1" | Test-Path | Should -Be $false, $true
    }

    # Unix replaces a library that is loaded.
    It 'says that a loaded module is in use, and leaves it whole' -Skip:(-not $IsWindows) {
        $null = Install-Given $newer
        $files = Get-ChildItem $installed -Recurse -Force -Name
        Install-Given $newer -First "Add-Type -LiteralPath '$installed/2.0.0/bin/CointegrationPS.Loader.dll'" | Should -Match 'is loaded.*Close'
        Get-ChildItem $installed -Recurse -Force -Name | Should -Be $files
    }
}
