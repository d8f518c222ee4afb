BeforeAll { . $PSScriptRoot/Common.ps1 }

# Windows keeps its list of repositories where no environment variable can move it.
Describe 'Publishing' -Skip:$IsWindows {
    BeforeAll {
        $package = & (Join-Path $root 'tools/New-Package.ps1') -Destination (Join-Path $TestDrive 'packed') | Rename-Item -NewName renamed.nupkg -PassThru
        $feed, $clean, $saved = 'feed', 'home', 'saved' | ForEach-Object { (New-Item -ItemType Directory (Join-Path $TestDrive $_)).FullName }
        # Without this folder NuGet writes into the current one.
        $null = New-Item -ItemType Directory "$clean/.config"
        $publish = "& '$root/tools/Publish-Package.ps1' -Package '$package' -Repository"
        $said = env -u XDG_DATA_HOME -u XDG_CONFIG_HOME -u XDG_CACHE_HOME "HOME=$clean" @pwshCommand -Command "
            Register-PSResourceRepository Folder -Uri '$feed' -Trusted
            'Fodler', 'Folder', 'Folder' | ForEach-Object { try { $publish `$_ } catch { `$_.Exception.Message } }
            Save-PSResource CointegrationPS -Repository Folder -Path '$saved' -Quiet
            Find-PSResource CointegrationPS -Repository Folder | ForEach-Object { `"`$(`$_.Tags)`"; `$_.ReleaseNotes.Length; `"`$(`$_.LicenseUri)`" }"
        $installed = Convert-Path "$saved/CointegrationPS/*"
    }

    It 'sends a version once, to a repository that exists' {
        $said[0] | Should -BeLike "There is no repository 'Fodler'*Folder*"
        $said[1] | Should -BeLike 'Published CointegrationPS * to Folder.'
        $said[2] | Should -BeLike 'Folder already has CointegrationPS*'
    }

    It 'gives the repository the platforms, the release notes and the licence' {
        'Windows', 'Linux', 'MacOS' | ForEach-Object { $said[3] -split ' ' | Should -Contain $_ }
        [int] $said[4] | Should -BeGreaterThan 100
        $said[5] | Should -BeLike '*/mit'
    }

    It 'delivers the manual with working links, the samples and the citation' {
        'README.md', 'docs/tutorial.md', 'samples/oil.csv', 'CITATION.cff', 'LICENSE' | ForEach-Object { Join-Path $installed $_ | Should -Exist }
        Get-BrokenLink $installed | Should -BeNullOrEmpty
    }
}
